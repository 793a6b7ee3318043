// Times LEMON's network simplex from cold on the problems that FlowProblem writes to standard input.
// Prints, for each pivot rule, its name, the seconds for all problems and their summed cost. Building the graphs is not timed.
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <utility>
#include <vector>

using Graph = lemon::StaticDigraph;
using Simplex = lemon::NetworkSimplex<Graph, int64_t, int64_t>;

struct Rule {
  const char* name;
  Simplex::PivotRule rule;
  double seconds;
  double cost;
};

static std::vector<int64_t> read(size_t count) {
  std::vector<int64_t> values(count);
  if (std::fread(values.data(), sizeof(int64_t), count, stdin) != count) std::exit(1);
  return values;
}

static void solveNext(std::vector<Rule>& rules) {
  const auto sizes = read(2);
  const auto supplies = read(sizes[0]);
  const auto triples = read(3 * sizes[1]);
  std::vector<std::pair<int, int>> arcs;
  for (int64_t arc = 0; arc < sizes[1]; ++arc) arcs.emplace_back(triples[3 * arc], triples[3 * arc + 1]);
  Graph graph;
  graph.build(sizes[0], arcs.begin(), arcs.end());
  Graph::ArcMap<int64_t> cost(graph);
  Graph::NodeMap<int64_t> supply(graph);
  for (int64_t arc = 0; arc < sizes[1]; ++arc) cost[graph.arc(arc)] = triples[3 * arc + 2];
  for (int64_t node = 0; node < sizes[0]; ++node) supply[graph.node(node)] = supplies[node];
  for (Rule& rule : rules) {
    const auto start = std::chrono::steady_clock::now();
    Simplex simplex(graph);
    if (simplex.costMap(cost).supplyMap(supply).run(rule.rule) != Simplex::OPTIMAL) std::exit(2);
    rule.seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    rule.cost += simplex.totalCost<double>();
  }
}

int main() {
  std::vector<Rule> rules = {{"block search", Simplex::BLOCK_SEARCH, 0, 0},
                             {"candidate list", Simplex::CANDIDATE_LIST, 0, 0},
                             {"altering list", Simplex::ALTERING_LIST, 0, 0}};
  for (int64_t problems = read(1)[0]; problems > 0; --problems) solveNext(rules);
  for (const Rule& rule : rules) std::printf("%s;%.9f;%.17g\n", rule.name, rule.seconds, rule.cost);
}
