"""Running `bench` and `check` on this machine's cores, or on a Dask cluster."""
