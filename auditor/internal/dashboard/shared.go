package dashboard

import (
	"encoding/json"
	"net/http"
	"sync"
	"time"
)

const (
	// A reply is sent again for restFactor times as long as it took to make, and at most for longestRest.
	restFactor  = 10
	longestRest = 3 * time.Second
)

// sharedReply is a reply about every vault. Making one takes the lock that the audits need, so visitors share it,
// and their number does not add to that work. With a few vaults each gets a new one.
type sharedReply struct {
	build func() any

	mu    sync.Mutex
	body  []byte
	until time.Time
}

func (s *sharedReply) ServeHTTP(w http.ResponseWriter, _ *http.Request) {
	body, err := s.get(time.Now())
	if err != nil {
		reply(w, nil, err)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(body) // The visitor may have left.
}

func (s *sharedReply) get(asked time.Time) ([]byte, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if asked.Before(s.until) {
		return s.body, nil
	}
	start := time.Now()
	body, err := json.Marshal(s.build())
	if err != nil {
		return nil, err
	}
	body = append(body, '\n')
	s.body, s.until = body, time.Now().Add(min(restFactor*time.Since(start), longestRest))
	return s.body, nil
}
