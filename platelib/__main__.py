from platelib.cli import main

raise SystemExit(main())
