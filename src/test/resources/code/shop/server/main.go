package server

import (
	"fmt"
	"net/http"
)

type Runner interface {
	Start(port int) error
}

type Logger struct{ prefix string }

type Server struct {
	*Logger
	Port int
}

func (s *Server) Start(port int) error {
	s.listen()
	// shutdown()
	return http.ListenAndServe(fmt.Sprint(port), nil)
}

func (s *Server) listen() {}

type Worker struct{}

func (w Worker) Start(port int) error { return nil }

func shutdown() {}

func Launch(r Runner) { r.Start(80) }
