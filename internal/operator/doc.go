// Package operator runs a provider from what its operator keeps on disk: the store, the tenants file, the TLS files
// and the S3 credentials. It never serves an empty store where data is expected, and a file with a mistake never
// changes a provider that is running. It knows nothing of flags.
package operator
