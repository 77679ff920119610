/**
 * Finds BCL programs in the COB and TOK files that Barix devices run, and packs and unpacks those. Internal.
 */
package dev.bcl.frontend.bcl.archives;
