// Stands in for Graphviz's dot.exe. It prints its arguments and its input, and fails if that has
// the word "unfit".
#include <iostream>
#include <iterator>
#include <string>

int main(int argc, char** argv) {
    for (int i = 1; i < argc; ++i)
        std::cout << argv[i] << '\n';
    const std::string dot(std::istreambuf_iterator<char>(std::cin), {});
    std::cout << dot;
    return dot.find("unfit") == std::string::npos ? 0 : 1;
}
