/**
 * Red, green, blue and alpha as the planes Y, U and V of ITU-R BT.601 in its limited range, which is what players take
 * VP8 to hold. Left to itself a browser may encode the full range, which plays back bleached. The sides are even.
 */
export function toI420({ data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>): Uint8Array<ArrayBuffer> {
  const count = width * height;
  const planes = new Uint8Array(1.5 * count);
  for (let pixel = 0; pixel < count; pixel++) {
    planes[pixel] = 16.5 + 0.2568 * data[4 * pixel] + 0.5041 * data[4 * pixel + 1] + 0.0979 * data[4 * pixel + 2];
  }
  const mean = (at: number): number => (data[at] + data[at + 4] + data[at + 4 * width] + data[at + 4 * width + 4]) / 4;
  for (let block = 0; block < count / 4; block++) {
    const at = 4 * (2 * block + width * Math.floor((2 * block) / width));
    const [red, green, blue] = [mean(at), mean(at + 1), mean(at + 2)];
    planes[count + block] = 128.5 - 0.1482 * red - 0.291 * green + 0.4392 * blue;
    planes[1.25 * count + block] = 128.5 + 0.4392 * red - 0.3678 * green - 0.0714 * blue;
  }
  return planes;
}
