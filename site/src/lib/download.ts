/** A file name from any text, such as a scenario's name: letters, digits and hyphens only. */
export function fileNameOf(text: string, extension: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["beampark"];
  return `${Array.from(words.join("-")).slice(0, 80).join("")}.${extension}`;
}

export function download(content: Blob, fileName: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  // Some browsers read the blob only after the click has returned.
  setTimeout((): void => URL.revokeObjectURL(link.href), 60_000);
}
