package main

import (
	"crypto/rand"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

const accessKey, secretKey = "compare-access", "compare-secret"

// throughS3 gives every program a bucket on one server, behind one relay. A provider runs on its owner's side of that.
func (b *bench) throughS3() {
	root := b.newPath()
	must.Do(os.Mkdir(root, 0o700))
	defer removeAll(root)
	address, stop := b.startS3(root)
	defer stop()
	relay := b.startRelay(address, roundTrip/2)
	defer func() { _ = relay.Close() }()
	endpoint, file, tree := "http://"+relay.Addr().String(), b.randomFile(b.unit), b.warmTree()
	defer removeAll(file)
	for run := range b.runs {
		for _, work := range []struct{ what, source string }{{"1 GiB", file}, {"the tree", tree}} {
			for _, p := range inTurn(b.without(kopia), run) {
				s, bucket := &store{program: p, bench: b, dir: b.newPath()}, strings.ToLower(rand.Text())
				must.Do(os.Mkdir(filepath.Join(root, bucket), 0o700))
				if p.kind == restic {
					s.create("s3:" + endpoint + "/" + bucket)
				} else {
					s.create("s3://"+bucket, "--s3-endpoint", endpoint)
				}
				s.record("store "+work.what+" through S3", seconds, s.put(work.source).seconds)
				s.record("restore "+work.what+" through S3", seconds, s.restore().seconds)
				s.expectRestored(work.source)
				s.remove()
				removeAll(filepath.Join(root, bucket))
			}
		}
	}
	fmt.Printf("\nThe round trip to the server is %s. It and the relay share the cores with the programs.\n", roundTrip)
}

// startS3 serves each folder in root as a bucket.
func (b *bench) startS3(root string) (address string, stop func()) {
	free := b.listen()
	address = free.Addr().String()
	must.Do(free.Close())
	server := b.command(b.s3, "--port", address, "--access", accessKey, "--secret", secretKey, "--keep-alive", "--quiet", "posix", root)
	must.Do(server.Start())
	b.servers = append(b.servers, server)
	for began := time.Now(); ; must.Do(retry.Sleep(b.ctx, 20*time.Millisecond)) {
		connection, err := new(net.Dialer).DialContext(b.ctx, "tcp", address)
		if err == nil {
			must.Do(connection.Close())
			return address, func() { stopServer(server) }
		}
		must.Hold(time.Since(began) < time.Minute, "the S3 server has not started: %v", err)
	}
}
