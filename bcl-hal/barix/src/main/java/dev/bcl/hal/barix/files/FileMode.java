package dev.bcl.hal.barix.files;

/** The ways to open a file, each with its MEDIATYPE. Unconfirmed: a share has the numbers of the USB disk. */
enum FileMode {
    DISK_READ(3, false),
    DISK_WRITE(4, true),
    DISK_APPEND(18, true),
    FLASH_READ(9, false),
    FLASH_WRITE(10, true),
    FLASH_APPEND(11, true);

    final int mediaType;
    final boolean writes;

    FileMode(int mediaType, boolean writes) {
        this.mediaType = mediaType;
        this.writes = writes;
    }
}
