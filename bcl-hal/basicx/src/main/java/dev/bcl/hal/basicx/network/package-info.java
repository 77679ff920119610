/** The network of the BX-01: chips that run together read and write each other's variables. Internal. */
package dev.bcl.hal.basicx.network;
