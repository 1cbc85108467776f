"""Builds and runs test/consumer against the Conan package."""

from conan import ConanFile
from conan.tools.cmake import CMake, cmake_layout


class Consumer(ConanFile):
    settings = "os", "arch", "compiler", "build_type"
    generators = "CMakeDeps", "CMakeToolchain", "VirtualRunEnv"

    def requirements(self):
        self.requires(self.tested_reference_str)

    def layout(self):
        cmake_layout(self, src_folder="../consumer")

    def build(self):
        cmake = CMake(self)
        cmake.configure({"HOW": "find_package"})
        cmake.build()

    def test(self):
        self.run(f"{self.build_folder}/consumer", env="conanrun")
