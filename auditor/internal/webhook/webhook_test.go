package webhook

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rs/zerolog"
)

// flush sends the messages and stops at once, so every test also shows that a stop loses none.
func flush(t *testing.T, url string, messages ...any) (*Sender, string) {
	t.Helper()
	var log bytes.Buffer
	sender, err := New(url, zerolog.New(&log))
	if err != nil {
		t.Fatal(err)
	}
	sender.firstPause = time.Microsecond
	for _, message := range messages {
		sender.Send(message)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	sender.Run(ctx)
	return sender, log.String()
}

func TestRetriesInOrderWhatMayPass(t *testing.T) {
	answers := []int{503, 429, 200, 404, 302, 204}
	bodies := make(chan string, 2*len(answers))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		w.Header().Set("Location", "/elsewhere")
		w.WriteHeader(answers[len(bodies)%len(answers)])
		bodies <- string(body)
	}))
	sender, _ := flush(t, server.URL, 1, 2, 3, 4)
	server.Close()
	close(bodies)
	var got []string
	for body := range bodies {
		got = append(got, body)
	}
	if want := []string{"1", "1", "1", "2", "3", "4"}; !slices.Equal(got, want) {
		t.Errorf("the server got %v, want %v", got, want)
	}
	if sender.Delivered.Load() != 2 || sender.Dropped.Load() != 2 {
		t.Errorf("%d delivered and %d dropped, want 2 and 2", sender.Delivered.Load(), sender.Dropped.Load())
	}
}

func TestTheURLStaysOutOfLogsAndErrors(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }))
	defer server.Close()
	host := strings.TrimPrefix(server.URL, "http://")
	sender, log := flush(t, "http://secret1:secret2@"+host+"/secret3?token=secret4", 1)
	if sender.Dropped.Load() != 1 || strings.Count(log, "\n") != attempts || strings.Contains(log, "secret") {
		t.Errorf("want %d attempts logged without a secret, got:\n%s", attempts, log)
	}
	for _, url := range []string{host + "/secret", "ftp://" + host + "/secret", "http://%secret"} {
		if _, err := New(url, zerolog.Nop()); err == nil || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: got %v", url, err)
		}
	}
}
