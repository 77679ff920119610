/**
 * A Flexy's WAN, VPN and PPP links with their ONxxx keywords, and the device information of the group INF. Internal.
 */
package dev.bcl.hal.flexy.link;
