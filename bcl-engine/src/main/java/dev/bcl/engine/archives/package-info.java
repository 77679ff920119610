/**
 * Programs in the forms that are deployed on Barix devices: finds them in COB and TOK files, and packs and unpacks those. Internal.
 */
package dev.bcl.engine.archives;
