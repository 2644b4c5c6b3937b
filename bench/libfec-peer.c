/* Decodes (171, 133) with libfec. Arguments: a file of 8-bit symbols, message bits a frame, and a file for the
   messages. Prints the processor seconds that the best of three passes took, files apart. */
#include <fec.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
  FILE *in = count == 4 ? fopen(arguments[1], "rb") : NULL;
  if (!in) return 2;
  fseek(in, 0, SEEK_END);
  long size = ftell(in);
  rewind(in);
  int bits = atoi(arguments[2]), steps = bits + 6;
  long frames = size / (2 * steps);
  unsigned char *symbols = malloc(size), *messages = malloc(frames * bits / 8);
  if (fread(symbols, 1, size, in) != (size_t)size) return 2;

  /* libfec keeps the newest bit lowest, so these are 171 and 133 reversed. */
  int generators[2] = {0117, 0155};
  set_viterbi27_polynomial(generators);
  void *decoder = create_viterbi27(bits);
  double best = 1e9;
  for (int pass = 0; pass < 3; pass++) {
    double start = now();
    for (long frame = 0; frame < frames; frame++) {
      init_viterbi27(decoder, 0);
      update_viterbi27_blk(decoder, symbols + frame * 2 * steps, steps);
      chainback_viterbi27(decoder, messages + frame * bits / 8, bits, 0);
    }
    double taken = now() - start;
    if (taken < best) best = taken;
  }

  FILE *out = fopen(arguments[3], "wb");
  if (!out) return 2;
  fwrite(messages, 1, frames * bits / 8, out);
  printf("%.6f\n", best);
  return fclose(out);
}
