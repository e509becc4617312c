find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Multimedia Svg PrintSupport Test)
find_package(QCustomPlotQt6 CONFIG REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

foreach(library IN ITEMS fluidsynth jack kissfft-float libebur128 libhwy liblo libzip poppler-qt6 rtaudio rtmidi sndfile soxr tomlplusplus)
    pkg_check_modules(${library} REQUIRED IMPORTED_TARGET GLOBAL ${library})
endforeach()
