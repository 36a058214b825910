// Package testbucket gives tests a real S3 server on loopback.
package testbucket

import (
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Bucket is an empty bucket on a server of its own.
type Bucket struct {
	// Location is s3://bucket, to which a test may add a prefix.
	Location string
	Config   blob.S3Config
	// Dir holds the bucket's objects as plain files.
	Dir string
}

// New starts versitygw until the test ends.
func New(t testing.TB) Bucket {
	t.Helper()
	server := testtool.OptionalGo(t, "versitygw", "versitygw")
	root := t.TempDir()
	b := Bucket{Location: "s3://bucket", Dir: filepath.Join(root, "bucket")}
	testtool.Must(t, os.Mkdir(b.Dir, 0o700))
	address := freeAddress(t)
	b.Config = blob.S3Config{Endpoint: "http://" + address, Region: "us-east-1", AccessKey: "test-access", SecretKey: "test-secret"}
	process := testtool.Start(t, exec.Command(server, "--port", address, "--access", b.Config.AccessKey,
		"--secret", b.Config.SecretKey, "--keep-alive", "--quiet", "posix", root))
	process.WaitUntil("versitygw's port", func(testtool.Result) bool {
		conn, err := net.Dial("tcp", address)
		return err == nil && conn.Close() == nil
	})
	return b
}

// freeAddress is needed because versitygw does not say which port it was given for port 0.
func freeAddress(t testing.TB) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	testtool.Must(t, err)
	defer func() { _ = listener.Close() }()
	return listener.Addr().String()
}

// Open opens the bucket under a prefix, as one more process would.
func (b Bucket) Open(t testing.TB, prefix string) blob.Store {
	t.Helper()
	store, err := blob.OpenS3(t.Context(), b.Location+"/"+prefix, b.Config)
	testtool.Must(t, err)
	t.Cleanup(func() { _ = store.Close() })
	return store
}
