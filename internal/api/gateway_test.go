package api

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/proxylimit"
	"github.com/holdfast-audit/holdfast/storage"
)

func TestAGatewaysNotFoundIsNotTheProvidersWord(t *testing.T) {
	t.Parallel()
	for _, body := range []string{"", `{"code":"not_found","message":"no such route"}`} {
		t.Run(body, func(t *testing.T) {
			t.Parallel()
			notFound := func(w http.ResponseWriter, _ *http.Request) {
				w.WriteHeader(http.StatusNotFound)
				_, _ = io.WriteString(w, body)
			}
			var routed atomic.Bool
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				if routed.Load() {
					withInfo(notFound).ServeHTTP(w, r)
				} else {
					notFound(w, r)
				}
			}))
			defer server.Close()
			client := newTestClient(t, Config{URL: server.URL})
			read := func() error {
				_, err := client.Vault([32]byte{}).Read(t.Context(), testLeaf.Root, 0, make([]byte, 1))
				return err
			}
			routed.Store(true)
			if err := read(); errors.Is(err, ErrNotFound) != (body != "") {
				t.Errorf("from a provider that answers: %v", err)
			}
			routed.Store(false)
			if err := read(); errors.Is(err, ErrNotFound) || !errors.Is(err, ErrUnreachable) {
				t.Errorf("from a gateway that has lost the provider: %v", err)
			}
		})
	}
}

func TestAGatewaysPageIsNotTheProvidersReply(t *testing.T) {
	t.Parallel()
	server := httptest.NewServer(withInfo(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "<html>Back soon</html>") }))
	defer server.Close()
	if _, err := newTestClient(t, Config{URL: server.URL}).Vault([32]byte{}).Manifest(t.Context(), testLeaf.Root); !errors.Is(err, ErrUnreachable) {
		t.Errorf("got %v", err)
	}
}

func TestAGatewaysLimitIsNamed(t *testing.T) {
	t.Parallel()
	for body, want := range map[string]string{
		"<html><title>413 Request Entity Too Large</title></html>": "a proxy in front of it refused a request of 1003 bytes",
		`{"code":"REQUEST_TOO_LARGE","message":"no"}`:              "client_max_body_size 80m",
		`{"code":"too_large","message":"the provider's own"}`:      "the provider's own",
	} {
		server := httptest.NewServer(withInfo(func(w http.ResponseWriter, _ *http.Request) { http.Error(w, body, http.StatusRequestEntityTooLarge) }))
		defer server.Close()
		err := newTestClient(t, Config{URL: server.URL}).Vault([32]byte{}).PutPack(t.Context(), testLeaf, make([]byte, 1000), make([]byte, 3))
		if !errors.Is(err, ErrRefused) || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "check that the URL") {
			t.Errorf("%s gave %v", body, err)
		}
	}
	if largest := max(MaxGrantBytes, packlist.MaxBytes, MaxChanges*(storage.LeafSize+16), storage.MaxPackBlocks*(MaxStoredBlock+MaxTagBytes)); largest > proxylimit.Needed<<20 {
		t.Errorf("a request may have %d bytes, which is more than operators are told to allow", largest)
	}
}
