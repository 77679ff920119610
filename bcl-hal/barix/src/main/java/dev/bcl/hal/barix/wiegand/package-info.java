/**
 * The two Wiegand readers of the Barionet 100, and the cards that the points card.1 and card.2 present to them.
 * Internal.
 */
package dev.bcl.hal.barix.wiegand;
