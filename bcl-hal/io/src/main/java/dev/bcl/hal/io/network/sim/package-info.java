/**
 * A network inside the process, with no threads and no delay, that joins simulated devices and scripted peers. Nothing here touches the host's network. Internal.
 */
package dev.bcl.hal.io.network.sim;
