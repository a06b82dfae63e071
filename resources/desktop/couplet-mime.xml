<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-couplet">
    <comment>Couplet project</comment>
    <sub-class-of type="application/json"/>
    <icon name="couplet"/>
    <glob pattern="*.couplet"/>
  </mime-type>
</mime-info>
