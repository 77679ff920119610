/**
 * What BCL's front end and the Barix devices share: error numbers. Internal.
 */
package dev.bcl.base.barix;
