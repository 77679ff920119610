package dev.bcl.hal.barix.audio;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One frame of an RTP stream (RFC 3550).
 *
 * @param contacts a mask of inputs in the high half and their states in the low half, or 0. Unconfirmed: they travel
 *     as the one word of a header extension
 */
@SuppressWarnings("ArrayRecordComponent") // Handed from one owner to the next, and never compared.
record RtpPacket(int type, int sequence, int timestamp, int ssrc, int contacts, byte[] payload) {
    private static final int HEADER = 12;
    private static final int VERSION = 0x80;
    private static final int PADDED = 0x20;
    private static final int EXTENDED = 0x10;
    private static final int CONTACTS_EXTENSION = 0x494F_0001;
    private static final int MPEG = 14;

    /** What RFC 2250 puts before MPEG audio. */
    private static final int MPEG_HEADER = 4;

    /** Null if the bytes are not RTP, or carry nothing. */
    static @Nullable RtpPacket parse(byte[] packet) {
        if (packet.length <= HEADER || (packet[0] & 0xC0) != VERSION) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.wrap(packet);
        int type = packet[1] & 0x7F;
        int start = HEADER + 4 * (packet[0] & 15);
        int end = packet.length - ((packet[0] & PADDED) != 0 ? packet[packet.length - 1] & 0xFF : 0);
        int contacts = 0;
        if ((packet[0] & EXTENDED) != 0) {
            if (start + 4 > end) {
                return null;
            }
            contacts = start + 8 <= end && bytes.getInt(start) == CONTACTS_EXTENSION ? bytes.getInt(start + 4) : 0;
            start += 4 + 4 * bytes.getChar(start + 2);
        }
        start += type == MPEG ? MPEG_HEADER : 0;
        if (start >= end) {
            return null;
        }
        return new RtpPacket(
                type,
                bytes.getChar(2),
                bytes.getInt(4),
                bytes.getInt(8),
                contacts,
                Arrays.copyOfRange(packet, start, end));
    }

    byte[] bytes() {
        int size = HEADER + (contacts != 0 ? 8 : 0) + (type == MPEG ? MPEG_HEADER : 0) + payload.length;
        ByteBuffer bytes = ByteBuffer.allocate(size)
                .put((byte) (contacts != 0 ? VERSION | EXTENDED : VERSION))
                .put((byte) type)
                .putShort((short) sequence)
                .putInt(timestamp)
                .putInt(ssrc);
        if (contacts != 0) {
            bytes.putInt(CONTACTS_EXTENSION).putInt(contacts);
        }
        return bytes.put(size - payload.length, payload).array();
    }
}
