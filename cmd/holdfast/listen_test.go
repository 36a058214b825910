package main

import (
	"errors"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

func TestListenAddressDefaultsToLoopback(t *testing.T) {
	for typed, want := range map[string]string{
		"8080": "127.0.0.1:8080", ":8080": "127.0.0.1:8080", "  0  ": "127.0.0.1:0", "[::1]:80": "[::1]:80",
		"0.0.0.0:80": "0.0.0.0:80", "http://localhost:80/": "localhost:80",
	} {
		if got, err := listenAddress(typed); err != nil || got != want {
			t.Errorf("%q: got %q, %v", typed, got, err)
		}
	}
	for _, typed := range []string{"", "localhost", "65536", ":-1", "::1", "host:http"} {
		if _, err := listenAddress(typed); !errors.Is(err, fault.ErrUsage) {
			t.Errorf("%q: got %v", typed, err)
		}
	}
}

func TestListenOnABusyPortSaysWhatToDo(t *testing.T) {
	first, err := listen(t.Context(), "0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = first.Close() }()
	url := listenerURL("http", first)
	if !strings.HasPrefix(url, "http://127.0.0.1:") || strings.HasSuffix(url, ":0") {
		t.Fatalf("listening at %s", url)
	}
	if _, err := listen(t.Context(), url); err == nil || !strings.Contains(err.Error(), "another port") {
		t.Errorf("got %v", err)
	}
}
