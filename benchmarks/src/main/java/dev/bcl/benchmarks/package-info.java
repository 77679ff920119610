/**
 * Measures compiled programs against Java twins with JMH, and the process against an empty JVM. Each dialect has a
 * class of kernels.
 */
package dev.bcl.benchmarks;
