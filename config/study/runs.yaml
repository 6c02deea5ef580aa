# yaml-language-server: $schema=schema.json
# Did the three example years go as their valuations assumed? First: lastro history config/years --out out/years
name: Example fund
runs: ../../out/years
exits: ../../data/exits # a file for each year, with the year in its name
cause: death # or disability, withdrawal, retirement
