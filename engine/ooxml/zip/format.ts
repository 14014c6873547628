/** Record signatures and escape values of the zip format (PKWARE's APPNOTE). */
export const LOCAL_HEADER = 0x04034b50;
export const DATA_DESCRIPTOR = 0x08074b50;
export const CENTRAL_HEADER = 0x02014b50;
export const END = 0x06054b50;
export const ZIP64_END = 0x06064b50;
export const ZIP64_LOCATOR = 0x07064b50;
export const ZIP64_EXTRA = 1;

/** In a 16- or 32-bit field, the largest value means that the real one is in a ZIP64 record. */
export const MAX_16 = 0xffff;
export const MAX_32 = 0xffffffff;
