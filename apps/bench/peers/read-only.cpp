// The least that any program must do with a list of chores: read it, and number its agents.
// It takes the plain CSV that `efx generate` writes, checks nothing, and prints how many chores and agents it met.
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <vector>

class Agents {
 public:
  std::vector<std::string_view> names;

  explicit Agents(size_t most) {
    size_t size = 16;
    while (size <= most) size *= 2;
    slots.resize(size);
  }

  uint32_t number(std::string_view name) {
    const size_t mask = slots.size() - 1;
    size_t slot = std::hash<std::string_view>{}(name) & mask;
    while (slots[slot] != 0 && names[slots[slot] - 1] != name) slot = (slot + 1) & mask;
    if (slots[slot] == 0) {
      names.push_back(name);
      slots[slot] = names.size();
    }
    return slots[slot] - 1;
  }

 private:
  // An open hash table of numbers plus one.
  std::vector<uint32_t> slots;
};

int main(int count, char** arguments) {
  FILE* file = count == 2 ? std::fopen(arguments[1], "rb") : nullptr;
  if (!file) return 2;
  std::fseek(file, 0, SEEK_END);
  std::vector<char> text(std::ftell(file) + 1, '\n');
  std::rewind(file);
  const char* end = text.data() + std::fread(text.data(), 1, text.size() - 1, file);

  const char* at = std::find<const char*>(text.data(), end, '\n') + 1;
  const auto cell = [&] {
    const char* start = at;
    while (*at != ',' && *at != '\n') at++;
    return std::string_view(start, at++ - start);
  };
  const size_t mostEnds = 2 * std::count(at, end + 1, '\n');
  Agents agents(mostEnds);
  std::vector<uint32_t> ends;
  std::vector<double> costs;
  ends.reserve(mostEnds);
  costs.reserve(mostEnds);
  while (at < end) {
    cell();
    for (int side = 0; side < 2; side++) ends.push_back(agents.number(cell()));
    for (int side = 0; side < 2; side++) costs.push_back(std::atol(cell().data()));
  }
  std::printf("%zu chores, %zu agents\n", costs.size() / 2, agents.names.size());
}
