const PICTURE_SCALE = 3;
const MARGIN = 16;
const COPIED_STYLES = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "opacity",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
];

/** Draws the figures one below another, and returns a PNG that is sharp enough for a slide. */
export async function figuresToPng(figures: readonly SVGSVGElement[]): Promise<Blob> {
  const images = await Promise.all(figures.map(imageOf));
  const canvas = document.createElement("canvas");
  canvas.width = PICTURE_SCALE * (Math.max(1, ...images.map(({ width }) => width)) + 2 * MARGIN);
  canvas.height = PICTURE_SCALE * images.reduce((sum, { height }) => sum + height + MARGIN, MARGIN);
  const context = canvas.getContext("2d")!;
  context.fillStyle = getComputedStyle(figures[0]?.closest(".card") ?? document.body).backgroundColor;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(PICTURE_SCALE, PICTURE_SCALE);
  let top = MARGIN;
  for (const image of images) {
    context.drawImage(image, MARGIN, top);
    top += image.height + MARGIN;
  }
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob!)));
}

/**
 * Turns a figure into an image. The page's style sheets do not apply inside an image, so this copies each
 * element's computed style into its `style` attribute.
 */
async function imageOf(figure: SVGSVGElement): Promise<HTMLImageElement> {
  const copy = figure.cloneNode(true) as SVGSVGElement;
  copy.removeAttribute("style");
  const copiedElements = copy.querySelectorAll("*");
  figure.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    copiedElements[index]!.setAttribute(
      "style",
      COPIED_STYLES.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";"),
    );
  });
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  return image;
}
