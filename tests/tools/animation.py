"""animation.py OUT.gif FRAME...: joins pictures into a small GIF that rests on the first and the last."""
import sys

from PIL import Image

COLOURS = 32
FRAME_MS = 160
REST_MS = 1200

frames = [Image.open(path).convert("RGB") for path in sys.argv[2:]]
# One palette for all frames lets the file leave out what stays the same.
palette = frames[len(frames) // 2].quantize(COLOURS, Image.Quantize.FASTOCTREE)
first, *others = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
first.save(sys.argv[1], save_all=True, append_images=others, loop=0,
           duration=[REST_MS // 2] + [FRAME_MS] * (len(others) - 1) + [REST_MS])
