export function download(name: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  // Revoking at once can cancel the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Any file will do: the reader goes by content. */
export function chooseFile(receive: (file: File) => void): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.hidden = true;
  input.onchange = input.oncancel = (): void => {
    input.remove();
    if (input.files![0]) receive(input.files![0]);
  };
  // iOS may collect an input that is not in the page before the file is chosen.
  document.body.append(input);
  input.click();
}
