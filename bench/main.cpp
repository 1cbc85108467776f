#include "bench.hpp"

#include <iostream>
#include <string_view>

int main(int argc, char** argv) {
    const std::pair<std::string_view, void (*)()> benchmarks[] = {
        {"scaling", bench::table_scaling},      {"growth", bench::table_growth},
        {"models", bench::model_queries},       {"formula", bench::formula_scaling},
        {"sequences", bench::sequence_scaling}, {"predictors", bench::sequence_predictors},
        {"series", bench::series_sharing},      {"threads", bench::thread_speedup},
        {"reading", bench::reading_speed},      {"bags", bench::bag_scaling},
        {"kernels", bench::bag_kernels},        {"vectors", bench::other_kernels}};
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
