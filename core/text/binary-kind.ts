const SAVE_AS_TEXT = "Save it as plain text (CSV for a table, JSON for a scenario) and use that file.";
const SAVE_SHEET = "Save the sheet as CSV, or copy its cells and paste them.";
const UNPACK = "Unpack it and use the text file inside.";

/** Enough to reach the names of the first members of a ZIP archive. */
const HEAD_BYTES = 4096;
const ZIP = "PK\x03\x04";

interface BinaryKind {
  readonly signature: string;
  readonly marker?: string;
  readonly name: string;
  readonly advice: string;
}

const BINARY_KINDS: readonly BinaryKind[] = [
  { signature: ZIP, marker: "opendocument.spreadsheet", name: "an OpenDocument workbook (.ods)", advice: SAVE_SHEET },
  { signature: ZIP, marker: "xl/", name: "an Excel workbook (.xlsx)", advice: SAVE_SHEET },
  { signature: ZIP, marker: "word/", name: "a Word document (.docx)", advice: SAVE_AS_TEXT },
  { signature: ZIP, name: "a ZIP archive or a workbook", advice: "Unpack an archive; save a workbook's sheet as CSV." },
  { signature: "\xd0\xcf\x11\xe0", name: "an Excel workbook (.xls) or other Office file", advice: SAVE_SHEET },
  { signature: "%PDF-", name: "a PDF document", advice: "Copy the text out of it into a plain text file." },
  { signature: "{\\rtf", name: "a rich text document (.rtf)", advice: SAVE_AS_TEXT },
  { signature: "\x1f\x8b", name: "a gzip archive", advice: UNPACK },
  { signature: "BZh", marker: "1AY&SY", name: "a bzip2 archive", advice: UNPACK },
  { signature: "\xfd7zXZ", name: "an xz archive", advice: UNPACK },
  { signature: "7z\xbc\xaf", name: "a 7-Zip archive", advice: UNPACK },
  { signature: "\x28\xb5\x2f\xfd", name: "a Zstandard archive", advice: UNPACK },
  { signature: "\x89PNG", name: "a PNG image", advice: "Use the numbers themselves, as plain text." },
  { signature: "\xff\xd8\xff", name: "a JPEG image", advice: "Use the numbers themselves, as plain text." },
  { signature: "\x89HDF", name: "an HDF5 file", advice: SAVE_AS_TEXT },
  { signature: "\x93NUMPY", name: "a NumPy array (.npy)", advice: SAVE_AS_TEXT },
  { signature: "PAR1\x15", name: "a Parquet file", advice: SAVE_AS_TEXT },
  { signature: "MATLAB 5.0 MAT-file", name: "a MATLAB file (.mat)", advice: SAVE_AS_TEXT },
];

export const UNKNOWN_BINARY: string = `This is binary data, not text. ${SAVE_AS_TEXT}`;

/** What a file is and what to do with it, where its first bytes show a format that is not plain text. */
export function describeBinary(bytes: Uint8Array): string | undefined {
  const startsWith = (signature: string): boolean => [...signature].every((byte, i) => byte.charCodeAt(0) === bytes[i]);
  const holds = (marker: string): boolean => String.fromCharCode(...bytes.subarray(0, HEAD_BYTES)).includes(marker);
  const kind = BINARY_KINDS.find(({ signature, marker }) => startsWith(signature) && holds(marker ?? ""));
  return kind && `This is ${kind.name}, not plain text. ${kind.advice}`;
}
