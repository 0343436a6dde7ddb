// Times LEMON's network simplex, with its default pivot rule. solvers.ts describes the protocol.

#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

static std::vector<int> read(std::ifstream& file, size_t count) {
  std::vector<int> numbers(count);
  file.read(reinterpret_cast<char*>(numbers.data()), count * sizeof(int));
  return numbers;
}

int main() {
  using Graph = lemon::StaticDigraph;
  for (std::string path; std::getline(std::cin, path);) {
    std::ifstream file(path, std::ios::binary);
    const std::vector<int> size = read(file, 2);
    const int rows = size[0], columns = size[1];
    const std::vector<int> amounts = read(file, rows + columns), costs = read(file, size_t(rows) * columns);

    std::vector<std::pair<int, int>> routes;
    for (int at = 0; at < rows * columns; ++at) routes.emplace_back(at / columns, rows + at % columns);
    Graph graph;
    graph.build(rows + columns, routes.begin(), routes.end());
    Graph::ArcMap<int> cost(graph);
    Graph::NodeMap<int> supply(graph);
    for (int at = 0; at < rows * columns; ++at) cost[graph.arc(at)] = costs[at];
    for (int at = 0; at < rows + columns; ++at) supply[graph.node(at)] = at < rows ? amounts[at] : -amounts[at];
    lemon::NetworkSimplex<Graph, int, int> simplex(graph);
    simplex.costMap(cost).supplyMap(supply);

    const auto begun = std::chrono::steady_clock::now();
    const auto status = simplex.run();
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - begun;
    if (status != simplex.OPTIMAL) return 1;
    std::cout << taken.count() << ' ' << simplex.totalCost<long long>() << std::endl;
  }
}
