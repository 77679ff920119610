package dev.bcl.hal.barix.system;

/** The services that LOCK can turn off, by their bits in its mask. */
public enum Lockable {
    SNMP_WRITE(0),
    SNMP_READ(1),
    MODBUS_WRITE(2),
    MODBUS_READ(3),
    RC_CGI(8),
    IO_TAGS(9),
    SETUP_CGI(10),
    SETUP_TAGS(11),
    BAS_CGI(12),
    VARIABLE_TAGS(13),
    BASIC_CGI(14),
    TFTP(15);

    final int bit;

    Lockable(int bit) {
        this.bit = bit;
    }
}
