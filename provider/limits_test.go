package provider

import (
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

func TestTenantsAndQuotas(t *testing.T) {
	t.Parallel()
	ctx := t.Context()
	s := newSite(t, testchain.Shared(t), func(s *site) { s.config.Tenants = map[common.Address]int64{} })
	o := s.newOwner(audit.Algebraic)
	refused(t, second(o.client.Register(ctx, o.terms, nil)), api.ErrDenied, "not one of its tenants")
	s.config.Tenants[o.terms.Owner] = 10 * audit.BlockSize
	s.restart()
	sibling := o.create().another(audit.Algebraic).create()
	anchored := o.put(4)

	var uploads errgroup.Group
	stored := make(chan pack, 4)
	for range cap(stored) {
		p := sibling.newPack(3)
		uploads.Go(func() error {
			err := sibling.PutPack(ctx, p.Leaf, p.stored, nil)
			if err == nil {
				stored <- p
			}
			return err
		})
	}
	if refused(t, uploads.Wait(), api.ErrQuota, "quota"); len(stored) != 1 {
		t.Fatalf("%d packs were let in, and one fits", len(stored))
	}
	again, next := <-stored, o.newPack(3)
	check(t, sibling.PutPack(ctx, again.Leaf, again.stored, nil))
	s.restart()
	refused(t, o.PutPack(ctx, next.Leaf, next.stored, nil), api.ErrQuota, "quota")
	refused(t, o.PutGrant(ctx, api.Grant{Sealed: next.stored}), api.ErrQuota, "quota")
	check(t, second(sibling.DiscardUploads(ctx)))
	check(t, o.PutPack(ctx, next.Leaf, next.stored, nil))

	// What was anchored can be restored over quota, and after the owner has been taken off the list.
	for _, tenants := range []map[common.Address]int64{{o.terms.Owner: 0}, {}} {
		s.server.SetTenants(tenants)
		check(t, second(o.client.Register(ctx, o.terms, nil)))
		refused(t, second(o.client.Register(ctx, o.another(audit.Algebraic).terms, nil)), api.ErrRefused, "")
		check(t, os.Remove(o.file(layout.Pack.Of(anchored.Leaf))))
		check(t, o.PutPack(ctx, anchored.Leaf, anchored.stored, nil))
		refused(t, o.PutPack(ctx, again.Leaf, again.stored, nil), api.ErrRefused, "")
	}
}

// public is a loopback listener that gives another address as its own.
type public struct{ net.Listener }

func (public) Addr() net.Addr { return &net.TCPAddr{IP: net.IPv4zero} }

func TestStartRefuses(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	start := func(wrap func(net.Listener) net.Listener) error {
		store, err := blob.OpenDisk(dir)
		check(t, err)
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		check(t, err)
		return second(Start(t.Context(), Config{Chain: testchain.Shared(t).Client(t, testchain.Key()), Store: store, Listener: wrap(listener)}))
	}
	refused(t, start(func(l net.Listener) net.Listener { return public{l} }), fault.ErrUsage, string(fault.ListTenants))
	check(t, os.WriteFile(filepath.Join(dir, layout.FormatKey), fmt.Appendf(nil, storemark.FormatText, 4), 0o600))
	if err := start(func(l net.Listener) net.Listener { return l }); err == nil || !strings.Contains(err.Error(), "format 4") {
		t.Errorf("a later release's store gave %v", err)
	}
}

func TestRatesAreLimited(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t), func(s *site) { s.config.Limits.RequestsPerSecond = 2 })
	o := s.newVault(audit.Algebraic)
	_, auditor := o.nameAuditor()
	check(t, second(auditor.Params(t.Context())))
	s.server.frontend.gate.Limiter("127.0.0.1", 0, 0).SetLimit(0.001)
	s.server.frontend.gate.Limiter("127.0.0.1", 0, 0).SetBurst(3)
	eventually(t, "strangers are turned away", func() bool {
		return s.signed(testchain.Key(), "GET", o.uri("/params"), nil, nil)(s) == api.CodeBusy
	})
	check(t, second(auditor.Params(t.Context())))
	eventually(t, "the owner is turned away", func() bool { return s.signed(o.key, "GET", o.uri("/params"), nil, nil)(s) == api.CodeBusy })
	check(t, second(o.Params(t.Context()))) // the client waits its turn
}

func TestSlowAndOversizedRequestsEndWithoutTheirBody(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t), func(s *site) { s.config.Patience = 500 * time.Millisecond })
	o := s.newVault(audit.Algebraic)
	headers := func(length int64) string {
		target := api.Target{Method: "POST", URI: o.uri("/holds"), Length: length}
		return fmt.Sprintf("POST %s HTTP/1.1\r\nHost: x\r\nContent-Length: %d\r\nAuthorization: %s\r\n\r\n", target.URI, length, s.authorization(o.key, target, nil, nil))
	}
	for want, sent := range map[string]string{
		"":                          "GET /v1/in",
		"too slowly":                headers(100_000) + "a start",
		string(api.CodeTooLarge):    headers(1 << 40),
		"does not state its length": "POST " + o.uri("/holds") + " HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\n",
	} {
		conn, err := net.Dial("tcp", s.address)
		check(t, err)
		check(t, errors.Join(conn.SetDeadline(time.Now().Add(time.Minute)), second(io.WriteString(conn, sent))))
		reply, err := io.ReadAll(conn)
		if _ = conn.Close(); err != nil || !strings.Contains(string(reply), want) {
			t.Errorf("wanted %q, got %q, %v", want, reply, err)
		}
	}
	const blocks = 8
	p := o.newPack(blocks)
	pieces := make([]api.Piece, api.MaxProofBlocks/blocks+1)
	for i := range pieces {
		pieces[i] = api.Piece{Leaf: p.Leaf, Count: blocks}
	}
	refused(t, second(o.ProvePieces(t.Context(), [32]byte{}, pieces)), api.ErrRefused, "at most")
	refused(t, second(o.ProvePieces(t.Context(), [32]byte{}, []api.Piece{{Leaf: p.Leaf, First: 1<<32 - 1, Count: 2}})), api.ErrRefused, "has no")
	refused(t, second(o.Prove(t.Context(), p.Root, [32]byte{}, 1<<31, nil)), api.ErrRefused, "at most")
}

func TestUploadsQueueForMemoryAndFinishBeforeAStop(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t), func(s *site) { s.config.Memory = 1 << 20 })
	o := s.newVault(audit.Algebraic)
	writing, proceed := make(chan struct{}, 8), make(chan struct{})
	s.intercept("write", "packs/", func() error {
		writing <- struct{}{}
		<-proceed
		return nil
	})
	var uploads errgroup.Group
	for range 5 {
		p := o.newPack(2)
		uploads.Go(func() error { return o.PutPack(t.Context(), p.Leaf, p.stored, nil) })
	}
	eventually(t, "all have arrived", func() bool { return len(writing) >= 3 && s.server.frontend.connections.Load() >= 5 })
	time.Sleep(200 * time.Millisecond) // time enough for the others, if nothing held them back
	if len(writing) != 3 {
		t.Errorf("%d uploads are in memory, and an owner's share holds 3", len(writing))
	}
	var stopping errgroup.Group
	stopping.Go(s.server.Close)
	time.Sleep(50 * time.Millisecond)
	close(proceed)
	check(t, errors.Join(uploads.Wait(), stopping.Wait()))
}

func TestHealthAndMetrics(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t))
	if status, body := s.get("/readyz"); status != http.StatusOK {
		t.Errorf("not ready: %s", body)
	}
	p := s.newVault(audit.Algebraic).upload(1)
	eventually(t, "the upload is counted", func() bool { return s.metric(`requests_total{result="ok",route="PUT /packs/{leaf}"}`) == 1 })
	if got := s.metric("received_bytes_total"); got < float64(len(p.stored)) {
		t.Errorf("%v bytes were counted", got)
	}
	check(t, os.Remove(filepath.Join(s.dir, layout.FormatKey)))
	eventually(t, "the emptied store shows", func() bool {
		status, body := s.get("/readyz")
		return status == http.StatusServiceUnavailable && strings.Contains(body, "emptied")
	})
	if status, _ := s.get("/healthz"); status != http.StatusOK {
		t.Errorf("a running process answers %d", status)
	}
}

func TestSlowBodiesDoNotStopARestore(t *testing.T) {
	t.Parallel()
	const memory = 16 << 20
	ctx, s := t.Context(), newSite(t, testchain.Shared(t), func(s *site) { s.config.Memory, s.config.Patience = memory, time.Hour })
	o := s.newVault(audit.Algebraic)
	var leaves []storage.Leaf
	for len(leaves)*storage.LeafSize <= tenant.SmallBuffer {
		leaves = append(leaves, o.upload(1).Leaf)
	}
	for range 24 {
		o.anchor(leaves...)
	}
	vault, err := o.chain.Vault(ctx, o.terms.Vault())
	check(t, err)
	whole, err := o.Updates(ctx, vault.Latest.Block)
	check(t, err)

	// A proposal whose body never comes reserves all of the owner's part.
	target := api.Target{Method: "POST", URI: o.uri("/commands"), Length: memory}
	conn, err := net.Dial("tcp", s.address)
	check(t, err)
	defer func() { _ = conn.Close() }()
	check(t, second(fmt.Fprintf(conn, "POST %s HTTP/1.1\r\nHost: x\r\nContent-Length: %d\r\nAuthorization: %s\r\n\r\n",
		target.URI, target.Length, s.authorization(o.nameWriter(time.Time{}).key, target, nil, nil))))
	var page []byte
	eventually(t, "the updates come in short pages", func() bool {
		page, err = o.Updates(ctx, vault.Latest.Block)
		check(t, err)
		return len(page) < len(whole)
	})
	var all, first []rlp.RawValue
	check(t, errors.Join(rlp.DecodeBytes(whole, &all), rlp.DecodeBytes(page, &first)))
	if len(first) == 0 || !reflect.DeepEqual(first, all[:len(first)]) {
		t.Errorf("a page of %d chain blocks is not the start of the updates", len(first))
	}
	check(t, second(o.Manifest(ctx, o.manifest.Root())))
	flip(t, o.file(layout.Manifest.At(o.manifest.Root())), 20)
	check(t, second(o.Manifest(ctx, o.manifest.Root())))
}
