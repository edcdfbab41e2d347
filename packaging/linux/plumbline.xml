<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-plumbline-project">
    <comment>Plumbline project</comment>
    <icon name="plumbline"/>
    <glob pattern="*.plumbline"/>
  </mime-type>
</mime-info>
