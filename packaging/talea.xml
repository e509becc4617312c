<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-talea">
    <comment>Talea project</comment>
    <comment xml:lang="de">Talea-Projekt</comment>
    <comment xml:lang="fr">Projet Talea</comment>
    <sub-class-of type="text/plain"/>
    <icon name="talea"/>
    <glob pattern="*.talea"/>
  </mime-type>
</mime-info>
