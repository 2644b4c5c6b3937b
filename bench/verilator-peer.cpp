// Plays messages on a Verilated memory encoder with the lab's timing, and compares the coded bytes.
// The file holds, for each case, W, the message and its 2W right bytes. Prints seconds, clocks and wrong cases.
#include <chrono>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <iterator>
#include <vector>

#include "Vdesign.h"

static Vdesign design;
static unsigned char ram[65536];
static unsigned long clocks = 0;

// Returns o_done as the rising edge sees it.
static inline bool tick() {
  design.i_clk = 0;
  design.eval();
  const bool done = design.o_done, enabled = design.o_en;
  const unsigned address = design.o_address;
  if (enabled && design.o_we) ram[address] = design.o_data;
  design.i_clk = 1;
  design.eval();
  if (enabled) design.i_data = ram[address];
  clocks++;
  return done;
}

int main(int, char** argv) {
  std::ifstream file(argv[1], std::ios::binary);
  const std::vector<unsigned char> cases(std::istreambuf_iterator<char>(file), {});
  unsigned wrong = 0;
  const auto start = std::chrono::steady_clock::now();
  for (size_t at = 0; at < cases.size(); at += 1 + 3 * cases[at]) {
    const unsigned length = cases[at];
    design.i_rst = 1;
    tick(), tick();
    design.i_rst = 0;
    std::memcpy(ram, &cases[at], 1 + length);
    std::memset(ram + 1000, 0, 2 * length);
    tick(), tick();
    design.i_start = 1;
    while (!tick()) {}
    design.i_start = 0;
    while (tick()) {}
    tick();
    wrong += std::memcmp(ram + 1000, cases.data() + at + 1 + length, 2 * length) != 0;
  }
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::printf("%f %lu %u\n", taken.count(), clocks, wrong);
}
