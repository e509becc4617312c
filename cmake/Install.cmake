# The examples, instruments, manual and translations are compiled into the program.
include(GNUInstallDirs)

install(TARGETS talea)
install(TARGETS talea_studio LIBRARY DESTINATION lib/talea)
install(FILES packaging/talea.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/talea.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES packaging/talea.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES resources/icons/talea.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(DIRECTORY resources/examples resources/instruments DESTINATION ${CMAKE_INSTALL_DATADIR}/talea)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/talea)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/talea)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME talea)
set(CPACK_PACKAGE_CONTACT "The Talea project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "composition workstation for grammars, scores, curves and patches")
set(CPACK_PACKAGE_DESCRIPTION "Talea joins generative grammars, a live score language, time warps, drum grids
and patches in one instrument, and exports sound, MIDI and notation.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so does not show among the linked libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, timgm6mb-soundfont, fluid-soundfont-gm, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter, fonts-jetbrains-mono, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "lilypond")
include(CPack)
