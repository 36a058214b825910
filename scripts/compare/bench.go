package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	mathrand "math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// bench holds a chain, and a folder that is removed at the end. Any failure ends the run.
type bench struct {
	options
	ctx                   context.Context
	work, binary          string
	rpc, contract, goroot string
	servers               []*exec.Cmd
	rows                  []row
}

type failure struct{ error }

func (b *bench) must(err error) {
	if err != nil {
		panic(failure{err})
	}
}

func (b *bench) start() {
	var err error
	b.work, err = os.MkdirTemp(b.dir, "holdfast-compare-")
	b.must(err)
	b.binary = b.path("holdfast")
	b.execute("go", "build", "-o", b.binary, "github.com/holdfast-audit/holdfast/cmd/holdfast")
	b.goroot = strings.TrimSpace(string(b.execute("go", "env", "GOROOT").output))
	_, b.rpc = b.serve("devnet", "--home", b.path("chain-home"), "--listen", "0", "--data", b.path("chain"))
	b.contract = b.holdfast(b.path("deployer"), "deploy", "--rpc", b.rpc).fields().Contract
	fmt.Printf("%d cores, %s, %s", runtime.NumCPU(), runtime.Version(), b.execute("restic", "version").output)
}

func (b *bench) finish(err *error) {
	for _, server := range slices.Backward(b.servers) {
		stopServer(server)
	}
	if b.work != "" {
		removeAll(b.work)
	}
	switch cause := recover().(type) {
	case nil:
	case failure:
		*err = cause.error
	default:
		panic(cause)
	}
}

func (b *bench) path(names ...string) string { return filepath.Join(b.work, filepath.Join(names...)) }

// removeAll also removes restored folders that are read-only.
func removeAll(dir string) {
	_ = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			_ = os.Chmod(path, 0o700)
		}
		return nil
	})
	_ = os.RemoveAll(dir)
}

// outcome is one command's run.
type outcome struct {
	took   time.Duration
	peakMB float64
	output []byte
}

// fields are those of holdfast's results that the comparison reads.
type fields struct {
	URL        string `json:"url"`
	Contract   string `json:"contract"`
	Outcome    string `json:"outcome"`
	Samples    int    `json:"samples"`
	Gas        int    `json:"gas"`
	ProofGas   int    `json:"proof_gas"`
	Downloaded int    `json:"downloaded_bytes"`
}

func (o outcome) fields() (f fields) {
	if err := json.Unmarshal(o.output, &f); err != nil {
		panic(failure{fmt.Errorf("read %q: %w", o.output, err)})
	}
	return f
}

func (b *bench) command(name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(b.ctx, name, args...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "HOLDFAST_") || strings.HasPrefix(v, "RESTIC_") })
	cmd.Env = append(cmd.Env, "RESTIC_PASSWORD=compare")
	return cmd
}

// execute first writes out what earlier commands left in the page cache, so that none pays for another.
func (b *bench) execute(name string, args ...string) outcome {
	b.must(b.command("sync").Run())
	cmd := b.command(name, args...)
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	began := time.Now()
	if err := cmd.Run(); err != nil {
		b.must(fmt.Errorf("%s: %w\n%s%s", cmd, err, &stdout, &stderr))
	}
	return outcome{time.Since(began), peakOfEnded(cmd.ProcessState), stdout.Bytes()}
}

func (b *bench) holdfast(home string, args ...string) outcome {
	return b.execute(b.binary, append([]string{"--json", "--home", home}, args...)...)
}

func (b *bench) serve(args ...string) (*exec.Cmd, string) {
	cmd := b.command(b.binary, append([]string{"--json", "--log-level", "error"}, args...)...)
	cmd.Stderr = os.Stderr
	stdout, err := cmd.StdoutPipe()
	b.must(err)
	b.must(cmd.Start())
	b.servers = append(b.servers, cmd)
	ready, err := bufio.NewReader(stdout).ReadBytes('\n')
	b.must(err)
	return cmd, outcome{output: ready}.fields().URL
}

func stopServer(server *exec.Cmd) {
	if server.ProcessState == nil {
		_ = server.Process.Signal(syscall.SIGTERM)
		_ = server.Wait()
	}
}

// vault is a new vault at a new provider, with the default options.
type vault struct {
	*bench
	dir, url string
	provider *exec.Cmd
}

func (b *bench) newVault() *vault {
	v := &vault{bench: b, dir: b.path(rand.Text())}
	v.provider, v.url = b.serve("provider", "--home", filepath.Join(v.dir, "provider"), "--listen", "0", "--rpc", b.rpc, "--contract", b.contract)
	v.run("init", "--rpc", b.rpc, "--contract", b.contract, "--provider", v.url)
	return v
}

func (v *vault) run(args ...string) outcome {
	return v.holdfast(filepath.Join(v.dir, "owner"), args...)
}
func (v *vault) storedBytes() int64 { return v.sizeOf(filepath.Join(v.dir, "provider", "store")) }

// remove returns the provider's peak memory.
func (v *vault) remove() (peakMB float64) {
	stopServer(v.provider)
	removeAll(v.dir)
	return peakOfEnded(v.provider.ProcessState)
}

// repository is a new restic repository on the same disk, with restic's defaults.
type repository struct {
	*bench
	dir string
}

func (b *bench) newRepository() repository {
	r := repository{b, b.path(rand.Text())}
	r.run("init")
	return r
}

func (r repository) run(args ...string) outcome {
	return r.execute("restic", append([]string{"--repo", filepath.Join(r.dir, "repo"), "--cache-dir", filepath.Join(r.dir, "cache"), "--quiet"}, args...)...)
}

func (b *bench) sizeOf(dir string) (total int64) {
	b.must(filepath.Walk(dir, func(_ string, info fs.FileInfo, err error) error {
		if err == nil && info.Mode().IsRegular() {
			total += info.Size()
		}
		return err
	}))
	return total
}

func (b *bench) randomFile(size int64) string {
	file, err := os.Create(b.path(rand.Text()))
	b.must(err)
	var seed [32]byte
	_, _ = rand.Read(seed[:]) // never fails
	_, err = io.CopyN(file, mathrand.NewChaCha8(seed), size)
	b.must(cmp.Or(err, file.Close()))
	return file.Name()
}

// expectSame keeps a fast restore of the wrong bytes from counting.
func (b *bench) expectSame(source, restored string) {
	b.execute("diff", "--recursive", "--brief", "--no-dereference", source, restored)
}

func median[T cmp.Ordered](values []T) T { return slices.Sorted(slices.Values(values))[len(values)/2] }
