#pragma once

#include <filesystem>
#include <vector>

namespace talea::ui {

/// Makes the application, opens the files in a window, and returns the exit status once that has closed.
int runWindow(int& argc, char** argv, const std::vector<std::filesystem::path>& files);

} // namespace talea::ui
