/**
 * What BCL's front end and the Barix devices share: error numbers and the COB archive format. Internal.
 */
package dev.bcl.base.barix;
