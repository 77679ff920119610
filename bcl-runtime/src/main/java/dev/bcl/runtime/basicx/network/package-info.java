/**
 * The network of the BX-01: chips that run together read and write each other's variables.
 */
package dev.bcl.runtime.basicx.network;
