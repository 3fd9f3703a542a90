book: Bertsimas and Tsitsiklis, Introduction to Linear Optimization
