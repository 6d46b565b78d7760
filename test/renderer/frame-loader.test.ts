import { expect, test, vi } from 'vitest';
import { FrameLoader } from '../../src-renderer/results/frame-loader';
import { keyFrames } from '../../src-renderer/results/key-frames';

test('of the requests that wait, only the newest is fetched', async () => {
  const fetch = vi.fn(async (index) => ({ time: index }));
  const loader = new FrameLoader(fetch);
  const frames = await Promise.all([1, 2, 3].map((index) => loader.newest(index)));
  expect(frames).toEqual([null, null, { time: 3 }]);
  expect(fetch.mock.calls).toEqual([[3]]);
});

test('recent frames are kept and old ones dropped', async () => {
  const fetch = vi.fn(async (index) => ({ time: index }));
  const loader = new FrameLoader(fetch);
  for (let index = 0; index < 20; index++) await loader.get(index);
  await loader.get(18);
  expect(fetch).toHaveBeenCalledTimes(20);
  await loader.get(0);
  expect(fetch).toHaveBeenCalledTimes(21);
});

test('a failed fetch does not block the next', async () => {
  const loader = new FrameLoader(
    vi.fn().mockRejectedValueOnce(new Error('gone')).mockResolvedValue({ time: 1 }),
  );
  await expect(loader.get(0)).rejects.toThrow('gone');
  expect(await loader.get(1)).toEqual({ time: 1 });
});

test('key frames are the last and the loaded one at the peak of pressure', () => {
  const frames = [0, 0, 1, 10].map((time) => ({ time }));
  expect(keyFrames({ frames, curve: [], summary: { largestExcessPorePressure: { time: 0 } } })).toEqual([
    3, 1,
  ]);
});
