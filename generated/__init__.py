"""Generated from models_symbolic/ by codegen/. Do not edit."""

FAMILIES = {'exponential': ('mean',),
 'weibull': ('shape', 'scale'),
 'gamma': ('shape', 'scale'),
 'loglogistic': ('shape', 'scale'),
 'lognormal': ('mu', 'sigma'),
 'normal': ('mean', 'sd'),
 'uniform': ('low', 'high')}

PROCESSES = {'gamma-process': ('shape', 'power', 'scale', 'threshold'),
 'wiener-process': ('drift', 'sd', 'threshold')}
