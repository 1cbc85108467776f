#include "bench.hpp"

#include <iostream>
#include <string_view>

int main(int argc, char** argv) {
    const std::pair<std::string_view, void (*)()> benchmarks[] = {
        {"scaling", bench::table_scaling},
        {"growth", bench::table_growth},
        {"formula", bench::formula_scaling}};
    bool ran = false;
    for (const auto& [name, run] : benchmarks)
        if (argc == 1 || (argc == 2 && name == argv[1])) {
            std::cout << "\n## " << name << "\n\n";
            run();
            ran = true;
        }
    if (ran)
        return 0;
    std::cerr << "Usage: tww_bench [NAME], where NAME is one of:";
    for (const auto& benchmark : benchmarks)
        std::cerr << ' ' << benchmark.first;
    std::cerr << '\n';
    return 2;
}
