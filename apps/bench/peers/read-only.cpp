// The least that any program must do with a list of chores: read it, and number its agents through a hash table.
// It takes the plain CSV that `efx generate` writes, checks nothing, and prints how many chores and agents it met.
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

class Agents {
 public:
  explicit Agents(size_t most) {
    size_t size = 16;
    while (size <= most) size *= 2;
    slots.resize(size);
  }

  size_t count() const { return offsets.size() - 1; }

  // In passes over the batch, so that the waits for memory overlap.
  void number(const std::vector<std::string_view>& batch, std::vector<uint32_t>& numbers) {
    const size_t mask = slots.size() - 1;
    std::vector<size_t> homes;
    for (auto name : batch) homes.push_back(std::hash<std::string_view>{}(name) & mask);
    for (size_t home : homes) __builtin_prefetch(&slots[home]);
    for (size_t home : homes) __builtin_prefetch(&offsets[slots[home]]);
    for (size_t home : homes) __builtin_prefetch(names.data() + offsets[slots[home]]);
    for (size_t at = 0; at < batch.size(); at++) {
      size_t slot = homes[at];
      while (slots[slot] != 0 && nameOf(slots[slot] - 1) != batch[at]) slot = (slot + 1) & mask;
      if (slots[slot] == 0) {
        offsets.push_back(names.append(batch[at]).size());
        slots[slot] = count();
      }
      numbers.push_back(slots[slot] - 1);
    }
  }

 private:
  std::string_view nameOf(uint32_t number) const {
    return {names.data() + offsets[number], offsets[number + 1] - offsets[number]};
  }

  // An open hash table of numbers plus one.
  std::vector<uint32_t> slots;
  std::vector<uint32_t> offsets{0};
  std::string names;
};

int main(int argc, char** argv) {
  const int file = argc == 2 ? open(argv[1], O_RDONLY) : -1;
  if (file < 0) return 2;
  const size_t size = lseek(file, 0, SEEK_END);
  const char* text = static_cast<const char*>(mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0));
  if (text == MAP_FAILED || text[size - 1] != '\n') return 2;
  const char* end = text + size;

  const char* at = std::find(text, end, '\n') + 1;
  const auto cell = [&] {
    const char* start = at;
    while (at < end && *at != ',' && *at != '\n') at++;
    return std::string_view(start, at++ - start);
  };
  const size_t mostEnds = 2 * std::count(at, end, '\n');
  Agents agents(mostEnds);
  std::vector<uint32_t> ends;
  ends.reserve(mostEnds);
  for (std::vector<std::string_view> batch; at < end; batch.clear()) {
    while (at < end && batch.size() < 256) {
      cell();
      for (int side = 0; side < 2; side++) batch.push_back(cell());
      for (int side = 0; side < 2; side++) cell();
    }
    agents.number(batch, ends);
  }
  printf("%zu chores, %zu agents\n", ends.size() / 2, agents.count());
}
