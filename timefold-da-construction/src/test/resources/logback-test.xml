<configuration>
  <!-- Tests provoke warnings on purpose, and read them from the result or from an appender of their own. -->
  <root level="INFO"/>
</configuration>
