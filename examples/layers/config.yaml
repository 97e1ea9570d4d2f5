release: 1.10
database:
  host: db.example.com
  max-conns: 20
servers:
  - host: a.example.com
  - host: b.example.com
    port: 8443
