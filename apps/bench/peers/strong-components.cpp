// 2SAT with the Boost Graph Library: reads DIMACS, then times the CSR graph and strong_components.
// Prints the milliseconds, and "sat" or "unsat". Reading the file is not timed.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <chrono>
#include <cstdio>
#include <vector>

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                 boost::no_property, unsigned, unsigned>;

static unsigned node(int literal) { return literal > 0 ? 2 * literal : 1 - 2 * literal; }

int main(int argc, char** argv) {
  FILE* file = argc == 2 ? fopen(argv[1], "r") : nullptr;
  int variables, clauses, first, second, zero;
  if (!file || fscanf(file, "p cnf %d %d", &variables, &clauses) != 2) return 2;
  std::vector<std::pair<unsigned, unsigned>> arcs;
  while (fscanf(file, "%d %d", &first, &second) == 2) {
    if (second == 0) second = first;
    else if (fscanf(file, "%d", &zero) != 1 || zero != 0) return 2;
    arcs.emplace_back(node(-first), node(second));
    arcs.emplace_back(node(-second), node(first));
  }

  auto start = std::chrono::steady_clock::now();
  Graph graph(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), 2 * variables + 2);
  std::vector<unsigned> component(num_vertices(graph));
  boost::strong_components(graph, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph)));
  bool satisfiable = true;
  for (int variable = 1; variable <= variables; variable++) satisfiable &= component[node(variable)] != component[node(-variable)];
  std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
  printf("%.3f %s\n", elapsed.count(), satisfiable ? "sat" : "unsat");
}
